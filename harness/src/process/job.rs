//! A job object: Windows ends every process in it when its last handle closes, even if the harness is killed.

#![expect(
    unsafe_code,
    reason = "no safe wrapper can adopt a process that duct started"
)]

use std::io;
use std::os::windows::io::{AsRawHandle, HandleOrNull, OwnedHandle};
use std::os::windows::process::CommandExt;
use std::ptr;

use windows_sys::Win32::Foundation::HANDLE;
use windows_sys::Win32::System::JobObjects::{
    AssignProcessToJobObject, CreateJobObjectW, JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE,
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION, JobObjectExtendedLimitInformation,
    SetInformationJobObject,
};
use windows_sys::Win32::System::Threading::{
    CREATE_SUSPENDED, OpenProcess, PROCESS_SET_QUOTA, PROCESS_SUSPEND_RESUME, PROCESS_TERMINATE,
};

// The standard library keeps no handle to a child's first thread, which `ResumeThread` would need.
#[link(name = "ntdll", kind = "raw-dylib")]
unsafe extern "system" {
    fn NtResumeProcess(process: HANDLE) -> i32;
}

pub(crate) struct Job(OwnedHandle);

impl Job {
    /// Starts the command in a new job. It runs only once it is inside, so none of its children can be missed.
    pub fn start(command: &duct::Expression) -> io::Result<(duct::Handle, Self)> {
        let job = Self::new()?;
        let suspended = command.before_spawn(|command| {
            command.creation_flags(CREATE_SUSPENDED);
            Ok(())
        });
        let leader = suspended.start()?;
        if let Err(error) = leader.pids().into_iter().try_for_each(|id| job.adopt(id)) {
            let _ = leader.kill();
            return Err(error);
        }
        Ok((leader, job))
    }

    fn new() -> io::Result<Self> {
        // SAFETY: null asks for the default attributes and no name, and the new handle is ours.
        let job = Self(unsafe { owned(CreateJobObjectW(ptr::null(), ptr::null())) }?);
        let mut limits = JOBOBJECT_EXTENDED_LIMIT_INFORMATION::default();
        limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
        // SAFETY: the handle is open, and the pointer and size are those of the structure that the class names.
        succeeded(unsafe {
            SetInformationJobObject(
                job.0.as_raw_handle(),
                JobObjectExtendedLimitInformation,
                (&raw const limits).cast(),
                size_of_val(&limits) as u32,
            )
        })?;
        Ok(job)
    }

    fn adopt(&self, id: u32) -> io::Result<()> {
        let rights = PROCESS_SET_QUOTA | PROCESS_TERMINATE | PROCESS_SUSPEND_RESUME;
        // SAFETY: the new handle is ours.
        let process = unsafe { owned(OpenProcess(rights, 0, id)) }?;
        // SAFETY: both handles are open.
        succeeded(unsafe {
            AssignProcessToJobObject(self.0.as_raw_handle(), process.as_raw_handle())
        })?;
        // SAFETY: the handle is open.
        match unsafe { NtResumeProcess(process.as_raw_handle()) } {
            0.. => Ok(()),
            status => Err(io::Error::other(format!(
                "the process cannot be resumed (status {status:#x})"
            ))),
        }
    }
}

/// # Safety
///
/// `handle` is null, or open and owned by nothing else.
unsafe fn owned(handle: HANDLE) -> io::Result<OwnedHandle> {
    // SAFETY: the caller promises it.
    let handle = unsafe { HandleOrNull::from_raw_handle(handle) };
    handle.try_into().map_err(|_| io::Error::last_os_error())
}

fn succeeded(result: i32) -> io::Result<()> {
    match result {
        0 => Err(io::Error::last_os_error()),
        _ => Ok(()),
    }
}
