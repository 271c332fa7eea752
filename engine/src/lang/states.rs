//! Room in the interpreter for what the layers above it remember during a run.

use std::any::Any;
use std::cell::OnceCell;

use super::Interpreter;

/// At most one value of each type. It is a chain, so that it can grow while parts are borrowed.
#[derive(Clone, Default)]
pub(super) struct States(OnceCell<Box<Link>>);

struct Link {
    value: Box<dyn CloneableAny>,
    rest: States,
}

trait CloneableAny: Any {
    fn copy(&self) -> Box<dyn CloneableAny>;
}

impl<T: Any + Clone> CloneableAny for T {
    fn copy(&self) -> Box<dyn CloneableAny> {
        Box::new(self.clone())
    }
}

impl Clone for Link {
    fn clone(&self) -> Self {
        Self {
            value: (*self.value).copy(),
            rest: self.rest.clone(),
        }
    }
}

impl States {
    fn first<T: Clone + Default + 'static>(&self) -> &Link {
        self.0.get_or_init(|| {
            Box::new(Link {
                value: Box::new(T::default()),
                rest: Self::default(),
            })
        })
    }

    fn get<T: Clone + Default + 'static>(&self) -> &T {
        let Link { value, rest } = self.first::<T>();
        (&**value as &dyn Any)
            .downcast_ref()
            .unwrap_or_else(|| rest.get())
    }

    fn get_mut<T: Clone + Default + 'static>(&mut self) -> &mut T {
        self.first::<T>();
        let Link { value, rest } = &mut **self.0.get_mut().expect("it was just filled");
        (&mut **value as &mut dyn Any)
            .downcast_mut()
            .unwrap_or_else(|| rest.get_mut())
    }
}

impl Interpreter {
    /// This run's one `T`, which starts as its default. A module keeps its type to itself.
    pub(crate) fn state<T: Clone + Default + 'static>(&self) -> &T {
        self.states.get()
    }

    pub(crate) fn state_mut<T: Clone + Default + 'static>(&mut self) -> &mut T {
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
