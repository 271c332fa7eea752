//! Room for deep recursion. What the work says goes to a listener on the caller's thread.

use std::rc::Rc;
use std::sync::mpsc;
use std::{io, panic, thread};

use crate::diagnostic::Event;
use crate::lang::STACK_SIZE;

/// How many messages may wait to be shown before the work pauses.
const WAITING_EVENTS: usize = 256;

pub(super) type Sink = Rc<dyn Fn(Event)>;

pub(super) fn run_deep<T: Send>(
    work: impl FnOnce(Sink) -> T + Send,
    listener: impl FnMut(Event),
) -> io::Result<T> {
    let (sender, events) = mpsc::sync_channel(WAITING_EVENTS);
    let work = move || {
        // The events end when the sender is dropped, and the work need not drop its sink.
        let sender = Rc::new(sender);
        let lent = Rc::downgrade(&sender);
        work(Rc::new(move |event| {
            drop(lent.upgrade().map(|sender| sender.send(event)))
        }))
    };
    thread::scope(|scope| {
        let worker = thread::Builder::new()
            .stack_size(STACK_SIZE)
            .spawn_scoped(scope, work)?;
        events.into_iter().for_each(listener);
        Ok(worker
            .join()
            .unwrap_or_else(|cause| panic::resume_unwind(cause)))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn events_arrive_and_end_even_if_the_sink_is_leaked() {
        let work = |sink: Sink| {
            sink(Event::Stdout(vec![1]));
            std::mem::forget(sink);
            7
        };
        let mut heard = 0;
        assert_eq!(run_deep(work, |_| heard += 1).unwrap(), 7);
        assert_eq!(heard, 1);
    }
}
