/* Moves the code that a plain lookup does not run out of its way, so that fewer pages are mapped.
   The patterns match Rust's v0 names. One that matches nothing costs only speed. */
SECTIONS {
    .text.seldom : {
        *(.text.*gimli* .text.*addr2line* .text.*rustc_demangle* .text.*miniz* .text.*backtrace_rs*)
        *(.text.*clap_complete* .text.*clap_builder6output* .text.*clap_builder5error* .text.*serde_json* .text.*indexmap*)
        *(.text.*4sha[123]* .text.*3md5* .text.*_2tz* .text.*4duct* .text.*8tempfile* .text.*3std*7process*)
        *(.text.*6cmfind7targets* .text.*6cmfind5trial* .text.*6cmfind6lookup* .text.*6cmfind9stand_ins*)
        *(.text.*6cmfind7explain* .text.*6cmfind4json* .text.*6cmfind5regex* .text.*6cmfind7package*)
        *(.text.*6cmfind4host9simulated* .text.*6cmfind3cli6lookup* .text.*7session5query* .text.*7session7presets*)
        *(.text.*8commands4data* .text.*8commands7targets* .text.*8commands7package*)
        *(.text.*9toolchain15execute_process* .text.*9toolchain9tool_mode* .text.*9toolchain16host_information*)
        *(.text.*8platform8compiler* .text.*8platform5apple* .text.*8platform7android*)
    }
} INSERT AFTER .text;
