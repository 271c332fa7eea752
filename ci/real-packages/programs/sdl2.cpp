// cmfind package SDL2
#include <SDL.h>

int main() {
    return SDL_strlen("zed") != 3;
}
