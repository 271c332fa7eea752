git() { command git -c user.name=test -c user.email=test@example.invalid -c protocol.file.allow=always "$@"; }
(cd plain && git init -b main && git add . && git commit -m plain)
git init -b main
printf '%s\n' /upper /tmp /yak transcript.txt setup.sh >.gitignore
git submodule add ./plain plain
git add . && git commit -m first
