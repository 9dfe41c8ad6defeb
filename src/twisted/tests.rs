//! Each way of counting against listing, on the corpus, where the sizes would not select it.

mod search;

use super::averaging::count_by_torsion;
use super::counting::count;
use super::*;
use crate::group::Model;
use crate::pcp::tests::{corpus, elements, group};

fn leaves(node: Node) -> Int {
    let range = Model::new(&node.problem.range.group, None);
    let mut leaves = Leaves::new(Arc::new(node));
    Int::from_usize(
        (0..)
            .take_while(|_| leaves.next(&range, &mut Vec::new()))
            .count(),
    )
}

/// The roots of the cases with few classes, each with its number and the models of its groups.
fn small_cases() -> Vec<(Node, Int, [Model; 2])> {
    let small = |case: &serde_json::Value| {
        let number = case["number"].as_i64().filter(|&n| n < 2000)?;
        let range = group(&case["range"]);
        let source = case.get("source").map_or_else(|| range.clone(), group);
        let [source, range] = [source, range].map(|g| Model::new(&g, None));
        let map = |name: &str| {
            let images = elements(&case[name]);
            let image = |h: Vector| {
                let h = source.export(&h);
                let factors: Vec<_> = images.iter().map(|g| range.import_member(g)).collect();
                range
                    .group()
                    .combination(&factors, &h, range.group().length())
            };
            Arc::new(Map::new_unchecked(source.group(), range.group(), image))
        };
        let problem = Arc::new(Problem {
            source: source.layered.clone(),
            range: range.layered.clone(),
            phi: map("hom1"),
            psi: map("hom2"),
        });
        let root = Node::root(&problem, source.layered.whole().clone(), Scope::Whole);
        Some((root, Int::from(number), [source, range]))
    };
    corpus().iter().filter_map(small).collect()
}

fn for_each_node(node: Node, visit: &mut impl FnMut(&Node, bool)) {
    fn walk(node: &Node, entering: bool, visit: &mut impl FnMut(&Node, bool)) {
        if node.is_leaf() {
            return;
        }
        visit(node, entering);
        let mut cursor = Cursor::new(node.step()).unwrap();
        while let Some(point) = cursor.point().filter(|_| !node.is_last()) {
            let child = node.child(point);
            walk(&child, child.stage != node.stage, visit);
            cursor.advance(node.step());
        }
    }
    walk(&node, true, visit);
}

#[test]
fn determinants_agree_with_listing_along_both_series() {
    for (root, number, models) in small_cases() {
        for root in [root.along_fitting_series(models.each_ref()), root] {
            assert_eq!(count(&root, None), Ok(number.clone()));
            assert_eq!(leaves(root), number);
        }
    }
}

#[test]
fn burnsides_lemma_agrees_with_listing() {
    let mut applied = 0;
    for (root, ..) in small_cases() {
        for_each_node(root, &mut |node, _| {
            let step = node.step();
            let Step::Cells(cells) = step else { return };
            let mut cursor = Cursor::new(step).unwrap();
            let orbits =
                std::iter::from_fn(|| cursor.point().is_some().then(|| cursor.advance(step)));
            assert_eq!(
                cells.count_by_formula(false),
                Some(Int::from_usize(orbits.count()))
            );
            applied += usize::from(!step.is_linear());
        });
    }
    assert!(applied > 500, "{applied}");
}

#[test]
fn the_averaging_formula_agrees_with_listing() {
    let mut applied = 0;
    for (root, _, models) in small_cases() {
        for_each_node(
            root.along_fitting_series(models.each_ref()),
            &mut |node, entering| {
                let node::Stage::Layer(layer) = node.stage else {
                    return;
                };
                if !entering || !node.problem.range.is_nilpotent_from(layer) {
                    return;
                }
                if let Some(counted) = count_by_torsion(node, |_| 500) {
                    let (element, acting) = (node.element.clone(), node.stabiliser.clone());
                    assert_eq!(
                        counted,
                        leaves(Node::at(
                            &node.problem,
                            layer,
                            element,
                            acting,
                            Scope::Whole
                        ))
                    );
                    applied += 1;
                }
            },
        );
    }
    assert!(applied > 300, "{applied}");
}

#[test]
fn machine_words_agree_with_the_plain_walk() {
    let (mut counted, mut listed) = (0, 0);
    for (root, number, [_, range]) in small_cases() {
        if let Some(words) = packed::PackedTree::new(&root, Some(&range)) {
            assert_eq!(words.count(), Some(number));
            counted += 1;
        }
        if let Some(words) = listing::packed_for_listing(&root) {
            let unpack = |leaf| range.export(&Vec::from_iter(words.packed.unpack(leaf)));
            let mut list: Vec<Vector> = words.list().map(unpack).collect();
            list.sort();
            let (mut leaves, mut leaf) = (Leaves::new(Arc::new(root)), Vec::new());
            let next = || leaves.next(&range, &mut leaf).then(|| leaf[..].into());
            let mut plain: Vec<Vector> = std::iter::from_fn(next).collect();
            plain.sort();
            assert_eq!(list, plain);
            listed += 1;
        }
    }
    assert!(counted > 20 && listed > 5, "{counted} {listed}");
}
