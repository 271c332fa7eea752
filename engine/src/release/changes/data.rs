table! {
    changes {
    }
    policies {
    }
}
