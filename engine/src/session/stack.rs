//! Room for deep recursion. What the work says goes to a listener on the caller's thread.

use std::io;
use std::rc::Rc;

use crate::diagnostic::Event;
use crate::lang::STACK_SIZE;

pub(super) type Sink = Rc<dyn Fn(Event)>;

/// Changes stacks in place, since a second thread would add a third to the time of a short command.
#[cfg(all(
    feature = "cli",
    target_os = "linux",
    any(target_arch = "x86_64", target_arch = "aarch64")
))]
pub(super) fn run_deep<T: Send>(
    work: impl FnOnce(Sink) -> T + Send,
    mut listener: impl FnMut(Event),
) -> io::Result<T> {
    scoped_tls_hkt::scoped_thread_local!(static mut LISTENER: for<'a> &'a mut (dyn FnMut(Event) + 'a));
    let stack = corosensei::stack::DefaultStack::new(STACK_SIZE)?;
    let sink = Rc::new(|event| LISTENER.with(|listener| listener(event)));
    Ok(LISTENER.set(&mut listener, || corosensei::on_stack(stack, || work(sink))))
}

#[cfg(not(all(
    feature = "cli",
    target_os = "linux",
    any(target_arch = "x86_64", target_arch = "aarch64")
)))]
pub(super) fn run_deep<T: Send>(
    work: impl FnOnce(Sink) -> T + Send,
    listener: impl FnMut(Event),
) -> io::Result<T> {
    /// How many messages may wait to be shown before the work pauses.
    const WAITING_EVENTS: usize = 256;
    let (sender, events) = std::sync::mpsc::sync_channel(WAITING_EVENTS);
    std::thread::scope(|scope| {
        let worker = std::thread::Builder::new()
            .stack_size(STACK_SIZE)
            .spawn_scoped(scope, || {
                work(Rc::new(move |event| drop(sender.send(event))))
            })?;
        events.into_iter().for_each(listener);
        Ok(worker
            .join()
            .unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}
