// Groups whose answers are known by hand.

#ifndef GROUPS_H
#define GROUPS_H

#include "check.h"

// g2^g1 = g2 g3, with g3 central.
static inline twistconj_group *heisenberg(void) {
    return group_of(V(0, 0, 0), NULL, V(1, 0, 2, 1, 1, 2, 1));
}

// g1 -> g1^a and g2 -> g2^b, which has |a - 1| |b - 1| |ab - 1| classes.
static inline twistconj_pair *heisenberg_scaling(int64_t a, int64_t b) {
    return twist_of(heisenberg(), V(a, 0, 0, 0, b, 0, 0, 0, a * b));
}

// g1 of order 2 inverts g2 of order n, or of infinite order for n = 0.
static inline twistconj_group *dihedral(int64_t n) {
    return group_of(V(2, n), NULL, V(1, 0, 1, 1, -1));
}

// g1 acts on <g2, g3> by the matrix (2 1; 1 1), so conjugates grow exponentially.
static inline twistconj_group *anosov(void) {
    return group_of(V(0, 0, 0), NULL, V(1, 0, 2, 1, 2, 2, 1, /**/ 2, 0, 2, 1, 1, 2, 1));
}

// The maps x -> ax + b modulo the prime p, given a primitive root. It has p conjugacy classes, one
// of which holds all p - 1 proper translations.
static inline twistconj_group *affine_line(int64_t p, int64_t root) {
    return group_of(V(p - 1, p), NULL, V(1, 0, 1, 1, root));
}

#endif
