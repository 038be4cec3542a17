//! A table of results.

use yew::prelude::*;

/// The first cell of each row heads it. A wide table scrolls sideways within its own box.
pub fn table(label: &str, headings: Vec<Html>, rows: impl IntoIterator<Item = Vec<Html>>) -> Html {
    let row = |cells: Vec<Html>| {
        let mut cells = cells.into_iter();
        html! { <tr><th scope="row">{cells.next()}</th>{for cells.map(|cell| html! { <td>{cell}</td> })}</tr> }
    };
    html! {
        <div class="table" role="group" aria-label={label.to_owned()} tabindex="0">
            <table>
                <thead>
                    <tr>{for headings.into_iter().map(|heading| html! { <th scope="col">{heading}</th> })}</tr>
                </thead>
                <tbody>{for rows.into_iter().map(row)}</tbody>
            </table>
        </div>
    }
}
