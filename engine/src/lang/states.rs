//! Room in the interpreter for what the layers above it remember during a run.

use std::any::Any;
use std::cell::OnceCell;

use super::Interpreter;

/// At most one value of each type. It is a chain, so that it can grow while parts are borrowed.
#[derive(Default)]
pub(super) struct States(OnceCell<Box<Link>>);

struct Link {
    value: Box<dyn Any>,
    rest: States,
}

impl States {
    fn first<T: Default + 'static>(&self) -> &Link {
        self.0.get_or_init(|| {
            Box::new(Link {
                value: Box::new(T::default()),
                rest: Self::default(),
            })
        })
    }

    fn get<T: Default + 'static>(&self) -> &T {
        let Link { value, rest } = self.first::<T>();
        value.downcast_ref().unwrap_or_else(|| rest.get())
    }

    fn get_mut<T: Default + 'static>(&mut self) -> &mut T {
        self.first::<T>();
        let Link { value, rest } = &mut **self.0.get_mut().expect("it was just filled");
        value.downcast_mut().unwrap_or_else(|| rest.get_mut())
    }
}

impl Interpreter {
    /// This run's one `T`, which starts as its default. A module keeps its type to itself.
    pub(crate) fn state<T: Default + 'static>(&self) -> &T {
        self.states.get()
    }

    pub(crate) fn state_mut<T: Default + 'static>(&mut self) -> &mut T {
        self.states.get_mut()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_type_keeps_its_own_value() {
        let mut states = States::default();
        *states.get_mut::<u8>() = 7;
        assert_eq!(states.get::<String>(), "");
        states.get_mut::<String>().push('a');
        assert_eq!(
            (*states.get::<u8>(), states.get::<String>().as_str()),
            (7, "a")
        );
    }
}
