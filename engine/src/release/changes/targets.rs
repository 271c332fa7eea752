//! Targets, properties and generator expressions.

table! {
    changes {
        IMPORTED_GLOBAL_PROPERTY: (3, 11), "targets/imported-global", "`IMPORTED_GLOBAL` tells whether an imported target is global, and makes it so";
        INTERFACES_TAKE_ANY_PROPERTY: (3, 19), "targets/interface-properties", "An interface library may have any property";
        IMPORTED_TARGETS_PROPERTY: (3, 21), "targets/directory-lists", "The directory property `IMPORTED_TARGETS` lists imported targets";
        SYSTEM_PROPERTY: (3, 25), "targets/initial-properties", "`SYSTEM` says whether a target's include directories are system ones";
    }
    policies {
        LOCATION_IS_REQUIRED: 111, "targets/missing-location", "An imported target without a location is an error";
    }
}
