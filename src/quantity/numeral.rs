//! One written number: decimal points and commas, grouped thousands and an exponent.

use super::ReadError;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Numeral {
    pub value: f64,
    /// Significant digits as typed; the zeros that end a whole number do not count.
    pub digits: usize,
    /// Written with digits alone.
    pub whole: bool,
}

/// Reads the number at the start of `text`, returning it and the rest.
/// Where commas separate a function's arguments they end the number.
pub fn scan(text: &str, commas_separate: bool) -> Result<(Numeral, &str), ReadError> {
    let (written, rest) = text.split_at(mantissa_length(text, commas_separate));
    let (exponent, rest) = scan_exponent(rest);
    let scientific = exponent.is_some() || starts_power_of_ten(rest);
    let (whole, decimals) = split_decimals(written, scientific)?;
    let decimals = &*decimals.replace(' ', "");
    let value = format!("0{whole}.{decimals}0e{}", exponent.as_deref().unwrap_or("0"))
        .parse()
        .map_err(|_| ReadError::BadNumber(written.into()))?;
    let digits = match decimals {
        "" => whole.trim_matches('0').len(),
        _ => format!("{whole}{decimals}").trim_start_matches('0').len(),
    };
    let whole = exponent.is_none() && written.bytes().all(|byte| byte.is_ascii_digit());
    Ok((Numeral { value, digits, whole }, rest))
}

fn leading_digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

fn mantissa_length(text: &str, commas_separate: bool) -> usize {
    let mut end = leading_digits(text);
    while let Some(separator) = text.as_bytes().get(end).filter(|byte| b".,' _".contains(byte)) {
        let after = &text[end + 1..];
        let run = leading_digits(after);
        let continues = match separator {
            b'.' => run > 0 || !text[..end].contains(['.', ',']),
            b',' => run > 0 && !commas_separate,
            // The last group of decimals may be short.
            b' ' if (1..3).contains(&run) => {
                ends_decimal_group(&text[..end]) && !after[run..].starts_with(['⁄', '/'])
            }
            _ => run == 3 && !after[run..].starts_with('⁄'),
        };
        if !continues {
            break;
        }
        end += 1 + run;
    }
    end
}

fn ends_decimal_group(written: &str) -> bool {
    written
        .rsplit_once(['.', ','])
        .is_some_and(|(_, decimals)| decimals.split(' ').all(|group| group.len() == 3))
}

fn scan_exponent(text: &str) -> (Option<String>, &str) {
    let exponent = || {
        // Calculators' "×10ˣ" key leads to "3.8 × e-10".
        let times = text.trim_start().strip_prefix(['*', 'x']).filter(|rest| {
            rest.trim_start().get(..2).is_some_and(|e| e.eq_ignore_ascii_case("e-"))
        });
        let after = times.unwrap_or(text).trim_start().strip_prefix(['e', 'E'])?.trim_start();
        let sign = if after.starts_with('-') { "-" } else { "" };
        let unsigned = after.strip_prefix(['-', '+']).unwrap_or(after).trim_start();
        let (digits, rest) = unsigned.split_at(leading_digits(unsigned));
        (!digits.is_empty()).then(|| (Some(format!("{sign}{digits}")), rest))
    };
    exponent().unwrap_or((None, text))
}

fn starts_power_of_ten(text: &str) -> bool {
    let factor = text.trim_start().strip_prefix(['*', 'x', 'X']);
    factor.is_some_and(|rest| rest.trim_start().starts_with("10^"))
}

/// The digits before and after the decimal mark.
fn split_decimals(written: &str, scientific: bool) -> Result<(String, &str), ReadError> {
    let bad = || ReadError::BadNumber(written.into());
    let mark = written.rfind(['.', ',']).filter(|at| !written[..*at].contains(&written[*at..=*at]));
    let (whole, decimals) = mark.map_or((written, ""), |at| (&written[..at], &written[at + 1..]));
    // Decimals may be grouped in threes too, with spaces.
    let is_ragged = decimals.split(' ').rev().skip(1).any(|group| group.len() != 3);
    if is_ragged || decimals.contains(|c: char| c != ' ' && !c.is_ascii_digit()) {
        return Err(bad());
    }
    let groups: Vec<&str> = whole.split(|c: char| !c.is_ascii_digit()).collect();
    let leads_thousands = |group: &str| (1..=3).contains(&group.len()) && !group.starts_with('0');
    match groups.as_slice() {
        [only]
            if written.contains(',')
                && decimals.len() == 3
                && leads_thousands(only)
                && !scientific =>
        {
            Err(ReadError::Ambiguous {
                typed: written.into(),
                first: format!("{only}.{decimals}"),
                second: format!("{only}{decimals}"),
            })
        }
        [only] => Ok(((*only).into(), decimals)),
        // Indian grouping puts two digits in the middle groups.
        [first, middle @ .., last]
            if leads_thousands(first)
                && last.len() == 3
                && [2, 3].iter().any(|size| middle.iter().all(|group| group.len() == *size)) =>
        {
            Ok((groups.concat(), decimals))
        }
        _ => Err(bad()),
    }
}
