//! Reads the corpus.

use num_bigint::BigInt;
use serde_json::Value;
use twistconj::{Group, Homomorphism, Int, Pair, Presentation, Word};

pub fn read() -> Vec<Value> {
    let text = include_str!("../corpus/cases.jsonl");
    text.lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

pub fn int(value: &Value) -> Int {
    value.to_string().parse::<BigInt>().unwrap().into()
}

pub fn list<T>(value: &Value, entry: impl Fn(&Value) -> T) -> Vec<T> {
    value.as_array().unwrap().iter().map(entry).collect()
}

pub fn element(value: &Value) -> Vec<Int> {
    list(value, int)
}

fn index(value: &Value) -> usize {
    value.as_u64().unwrap() as usize - 1
}

fn word(value: &Value) -> Word {
    let letters = value.as_array().unwrap().chunks(2);
    letters
        .map(|letter| (index(&letter[0]), int(&letter[1])))
        .collect()
}

pub fn presentation(pcp: &Value) -> Presentation {
    let mut presentation = Presentation::new(element(&pcp["orders"])).unwrap();
    for r in pcp["powers"].as_array().unwrap() {
        presentation.set_power(index(&r[0]), word(&r[1])).unwrap();
    }
    for r in pcp["conjugates"].as_array().unwrap() {
        presentation
            .set_conjugate(index(&r[0]), index(&r[1]), word(&r[2]))
            .unwrap();
    }
    presentation
}

pub fn generators(group: &Group) -> Vec<Vec<Int>> {
    group
        .generators()
        .unwrap()
        .iter()
        .map(<[Int]>::to_vec)
        .collect()
}

#[derive(Clone)]
pub struct Problem {
    pub maps: [Homomorphism; 2],
    pub pair: Pair,
}

impl Problem {
    pub fn new(maps: [Homomorphism; 2]) -> Problem {
        let pair = Pair::new(&maps[0], &maps[1]).unwrap();
        Problem { maps, pair }
    }

    pub fn of(case: &Value) -> Problem {
        let group = |pcp: &Value| Group::new(&presentation(pcp)).unwrap();
        let range = group(&case["range"]);
        let source = case.get("source").map_or_else(|| range.clone(), group);
        Problem::new(["hom1", "hom2"].map(|hom| {
            let images = list(&case[hom], element);
            Homomorphism::new(&source, &range, &generators(&source), &images).unwrap()
        }))
    }

    pub fn source(&self) -> &Group {
        self.maps[0].source()
    }

    pub fn range(&self) -> &Group {
        self.maps[0].range()
    }

    pub fn one(&self) -> Vec<Int> {
        vec![Int::ZERO; self.range().element_length()]
    }

    pub fn number(&self) -> Option<Int> {
        self.pair.reidemeister_number(None).unwrap()
    }

    pub fn act(&self, g: &[Int], h: &[Int]) -> Vec<Int> {
        let [left, right] = [0, 1].map(|i| self.maps[i].image(h).unwrap());
        let range = self.range();
        let left = range.power(&left, &Int::from(-1)).unwrap();
        range
            .multiply(&range.multiply(&left, g).unwrap(), &right)
            .unwrap()
    }
}
