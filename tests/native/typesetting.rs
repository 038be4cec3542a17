use queuelab::link::Link;
use queuelab::text::{Notation, Placement, markdown_html, mathml, number, significant};

#[test]
fn numbers_are_set_as_a_textbook_would() {
    let shown =
        [2.0 / 3.0, 25.0 - 2e-14, 123_456.7, 3.780_38e-10, 0.0, -1.5, 2.5e12, 0.99999].map(number);
    assert_eq!(shown, ["0.6667", "25", "123457", "3.78 × 10⁻¹⁰", "0", "−1.5", "2.5 × 10¹²", "1"]);
    assert_eq!(significant(0.0625, 2), "0.063");
}

#[test]
fn macros_follow_the_notation() {
    let plain = Notation::ALL.map(|notation| notation.plain(r"\L = \lambda \W, \Wq, \c, \K, \pc"));
    assert_eq!(plain, ["L = λ W, Wq, c, K, μ", "N = λ T, W, m, K, μ", "Qa = λ W, Wq, m, B, c"]);
    assert!(
        mathml(r"\Wq_1 + \Wq^2 + \cdot \left( \c \right)", Notation::default(), Placement::Inline)
            .is_ok()
    );
}

#[test]
fn maths_is_set_with_a_greek_mu_real_spaces_and_its_punctuation() {
    let html = markdown_html(r"Take $\mu,\ 2$.", Notation::default());
    assert!(
        html.contains("<mi>μ</mi>")
            && html.contains('\u{A0}')
            && !html.contains("nbsp")
            && html.contains("</math>.</span>"),
        "{html}"
    );
}

#[test]
fn plain_text_keeps_the_meaning_of_fractions_and_powers() {
    assert_eq!(
        Notation::default()
            .plain(r"\frac{1-\rho}{2\mu} + \dfrac{1}{\lambda} + \rho^{n+1} + p_{12}"),
        "(1-ρ)/(2μ) + 1/λ + ρ^(n+1) + p₁₂"
    );
}

#[test]
fn an_authors_text_stays_text() {
    let hostile = [
        "<img src=x onerror=alert(1)>",
        "<script>alert(1)</script>",
        "[a](javascript:alert(1))",
        "<javascript:alert(1)>",
        "![a](https://example.org/a.png)",
        "[a](data:text/html,x)",
        r"$\text{<img src=x>}$",
        r"$\operatorname{<img src=x>}$",
        r"$\href{javascript:x}{a}$",
        r"$\bad{<img src=x>}$",
        r"$\def\a{\a\a}\a$",
        r"$\color{<img src=x>}a$",
        r"$a < b > c \not< d$",
        r"$\left< x \right>$",
        r"$\begin{<img src=x>}$",
        "```<img\nx\n```",
    ];
    for text in hostile {
        let html = format!("<root>{}</root>", markdown_html(text, Notation::default()));
        let page =
            roxmltree::Document::parse(&html).unwrap_or_else(|error| panic!("{html}: {error}"));
        assert!(
            page.descendants().all(|node| {
                !["img", "script", "a"].contains(&node.tag_name().name())
                    && !node.has_attribute("href")
            }),
            "{html}"
        );
        let shown: String = page
            .descendants()
            .filter(|node| node.is_text())
            .filter_map(|node| node.text())
            .collect();
        assert!(!shown.trim().is_empty(), "nothing is left of {text}");
        assert!(!text.contains("<img src") || shown.contains("<img"), "{html}");
    }
    assert!(markdown_html("[a](#/lab)", Notation::default()).contains(r##"<a href="#/lab">"##));
}

#[test]
fn links_survive_a_round_trip() {
    let link = Link::parse("#/lab?model=M/M/2&lambda=0.5").with("mu", "1500 B / 10 Mbit/s & 5%+1");
    assert!(link.to_string().starts_with("#/lab?model=M/M/2&lambda=0.5&mu=1500+B"));
    assert_eq!(Link::parse(&link.to_string()), link);
}
