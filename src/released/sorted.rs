//! `queuelab::sorted`, as it was released.

/// Stable, and quadratic in the number of items.
pub fn sorted<T>(items: impl IntoIterator<Item = T>, precedes: impl Fn(&T, &T) -> bool) -> Vec<T> {
    let mut list = Vec::new();
    for item in items {
        list.insert(list.partition_point(|other| !precedes(&item, other)), item);
    }
    list
}
