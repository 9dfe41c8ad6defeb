//! A finite abelian group, and matrices that act on it.

use crate::control;
use crate::integer::{Int, Modulus};
use crate::lattice::{dot, unit, zero, Lattice, Matrix, Span, Vector};

/// Zᵈ modulo a lattice of full rank, on the coordinates that normal forms use.
pub(super) struct Module {
    /// It kills the module.
    pub modulus: Int,
    pub relations: Lattice,
    outer: Lattice,
    kept: Vec<usize>,
}

/// A matrix with entries in `0..modulus`, by columns. It maps the relations into themselves, so
/// products need no other reduction.
#[derive(Clone)]
pub(super) struct Operator(Matrix);

impl Module {
    /// The quotient by `relations` and the multiples of `modulus`.
    pub fn new(relations: &Lattice, modulus: Int) -> Module {
        let multiples = Lattice::multiples(relations.width(), &modulus);
        let outer = multiples.plus(relations.rows().iter().cloned());
        let rows = outer.rows();
        let kept: Vec<usize> = (0..rows.len()).filter(|&i| !rows[i][i].is_one()).collect();
        let row = |&i: &usize| kept.iter().map(|&j| rows[i][j].clone()).collect();
        Module {
            relations: Lattice::spanned_by(kept.len(), kept.iter().rev().map(row)),
            modulus,
            outer,
            kept,
        }
    }

    pub fn rank(&self) -> usize {
        self.kept.len()
    }

    /// The image of a vector of Zᵈ.
    pub fn point(&self, v: &[Int]) -> Vector {
        let mut v: Vector = v.iter().map(|a| a.modulo(&self.modulus)).collect();
        self.outer.reduce(&mut v);
        self.kept.iter().map(|&j| v[j].clone()).collect()
    }

    /// What a matrix on Zᵈ induces.
    pub fn induced(&self, matrix: &Matrix) -> Operator {
        self.operator(self.kept.iter().map(|&i| self.point(&matrix.rows[i])))
    }

    fn operator(&self, rows: impl Iterator<Item = Vector>) -> Operator {
        let reduced = |row: Vector| row.iter().map(|a| a.modulo(&self.modulus)).collect();
        Operator(Matrix::new(self.rank(), rows.map(reduced)).transposed())
    }

    pub fn identity(&self) -> Operator {
        Operator(Matrix::identity(self.rank()))
    }

    /// The sum of `coefficients[i]` times `operators[i]`.
    pub fn combination(&self, operators: &[Operator], coefficients: &[Int]) -> Operator {
        let column = |j: usize| {
            let columns = operators.iter().map(|a| a.0.rows[j].clone());
            let sum = Matrix::new(self.rank(), columns).apply(coefficients);
            sum.iter().map(|a| a.modulo(&self.modulus)).collect()
        };
        Operator(Matrix::new(self.rank(), (0..self.rank()).map(column)))
    }

    /// The inner product of `v` with each of some vectors, all with entries in `0..modulus`.
    #[inline]
    fn products(&self, v: &[Int], others: &[Vector]) -> Vector {
        control::tick(others.len() as u64);
        let word = |a: &Int| u128::from(a.to_i64().unwrap_or(0).unsigned_abs());
        let small = 2 * self.modulus.bits() + u64::from(v.len().max(1).ilog2()) < 127;
        let modulus = self.modulus.to_i64().filter(|_| small);
        let mut products = zero(others.len());
        for (product, w) in products.iter_mut().zip(others) {
            *product = match modulus {
                Some(m) => {
                    let sum = v.iter().zip(w).map(|(a, b)| word(a) * word(b)).sum();
                    Int::from(Modulus(m.unsigned_abs()).reduce(sum) as i64)
                }
                None => dot(v, w).modulo(&self.modulus),
            };
        }
        products
    }

    /// The normal form of the image of a normal form.
    #[inline]
    pub fn apply(&self, point: &[Int], operator: &Operator) -> Vector {
        let mut image = self.products(point, &operator.0.rows);
        self.relations.reduce(&mut image);
        image
    }

    pub fn times(&self, a: &Operator, b: &Operator) -> Operator {
        let rows = a.0.transposed().rows;
        let columns = b.0.rows.iter().map(|column| self.products(column, &rows));
        Operator(Matrix::new(self.rank(), columns))
    }

    /// The product of the powers with these exponents, which must not be negative.
    pub fn product<'a>(&self, powers: impl IntoIterator<Item = (&'a Operator, Int)>) -> Operator {
        let powers: Vec<_> = powers.into_iter().collect();
        let bits = powers.iter().map(|(_, e)| e.bits()).max().unwrap_or(0);
        let mut product: Option<Operator> = None;
        for bit in (0..bits).rev() {
            product = product.map(|p| self.times(&p, &p));
            for &(factor, _) in powers.iter().filter(|(_, e)| e.bit(bit)) {
                product = Some(product.map_or_else(|| factor.clone(), |p| self.times(&p, factor)));
            }
        }
        product.unwrap_or_else(|| self.identity())
    }

    pub fn power(&self, operator: &Operator, exponent: &Int) -> Operator {
        self.product([(operator, exponent.clone())])
    }

    /// Of an automorphism.
    pub fn inverse(&self, operator: &Operator) -> Operator {
        let span = Span::new(&operator.0.transposed().rows, &self.relations);
        let preimage = |i| span.solve(&unit(self.rank(), i));
        self.operator((0..self.rank()).map(|i| preimage(i).expect("the matrix acts invertibly")))
    }

    /// The image of a submodule.
    pub fn image(&self, submodule: &Lattice, operator: &Operator) -> Lattice {
        let image = |row: &Vector| {
            let row: Vector = row.iter().map(|a| a.modulo(&self.modulus)).collect();
            self.apply(&row, operator)
        };
        let images = submodule.rows().iter().map(image);
        self.relations.clone().plus(images)
    }
}
