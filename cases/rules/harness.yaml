# What the case format promises, on every release.
harness.scalars: A scalar reaches CMake as the text that was typed.
harness.undefined: An undefined variable is told apart from an empty one, whatever the policies.
harness.order: Recording an order leaves the tree and the cache as the step left them.
harness.reconfigure: A configure step runs on the same cache, also after an error.
harness.places: A diagnostic is placed at the innermost line that the case wrote.
harness.targets: An imported target is recorded at the step that makes or changes it.
harness.own-variables: The help of one of CMake's own variables that the command line sets is not recorded.
