//! Small dense linear systems.

/// Solves `matrix · x = right` by elimination with partial pivoting; `None` if singular.
pub fn solve_linear(mut matrix: Vec<Vec<f64>>, right: &[f64]) -> Option<Vec<f64>> {
    let size = right.len();
    let largest =
        |row: &[f64]| row.iter().fold(0.0, |largest: f64, entry| largest.max(entry.abs()));
    for (row, value) in matrix.iter_mut().zip(right) {
        let scale = largest(row);
        row.push(*value);
        row.iter_mut().for_each(|entry| *entry /= scale);
    }
    for column in 0..size {
        let best = (column..size)
            .max_by(|a, b| matrix[*a][column].abs().total_cmp(&matrix[*b][column].abs()))?;
        matrix.swap(column, best);
        let pivot = matrix[column].clone();
        if pivot[column].is_nan() || pivot[column].abs() < 1e-14 {
            return None;
        }
        for (_, row) in matrix.iter_mut().enumerate().filter(|(at, _)| *at != column) {
            let factor = row[column] / pivot[column];
            row.iter_mut().zip(&pivot).for_each(|(entry, above)| *entry -= factor * above);
        }
    }
    Some(matrix.iter().enumerate().map(|(at, row)| row[size] / row[at]).collect())
}

pub fn dot(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(a, b)| a * b).sum()
}
