/* Kernel functions for matrix groups. A matrix is a flat list, as in twistconj.h. */
#include "functions.h"

static twistconj_matrix_group *matrices_of(Obj handle)
{
    return handle_pointer(handle, MATRIX_GROUP);
}

static Obj MatrixGroup(SELF, Obj degree, Obj conductor, Obj generators)
{
    twistconj_matrix_group *matrices;
    SET_UP(twistconj_matrix_group_new(to_natural(degree), to_natural(conductor),
                                      to_vectors(FIRST, generators), length_of(generators),
                                      &matrices));
    return new_handle(MATRIX_GROUP, matrices);
}

static Obj GroupOfMatrices(SELF, Obj matrices)
{
    twistconj_group *group;
    RUN(twistconj_matrix_group_group(matrices_of(matrices), &group));
    return new_handle(GROUP, group);
}

/* fail for a matrix outside the group. */
static Obj ElementOfMatrix(SELF, Obj matrices, Obj matrix)
{
    bool found;
    RUN(twistconj_matrix_group_element(matrices_of(matrices), to_vector(FIRST, matrix),
                                       scratch(RESULT), &found));
    return found ? from_vector() : Fail;
}

static Obj Matrices(SELF, Obj matrices, Obj elements)
{
    Obj list;
    do {
        RUN(twistconj_matrix_group_matrices(matrices_of(matrices), to_vectors(FIRST, elements),
                                            length_of(elements), scratch(RESULT)));
    } while (!(list = from_vectors(length_of(elements))));
    return list;
}

StructGVarFunc matrix_functions[] = {
    FUNCTION(MatrixGroup, 3, "degree, conductor, generators"),
    FUNCTION(GroupOfMatrices, 1, "matrices"),
    FUNCTION(ElementOfMatrix, 2, "matrices, matrix"),
    FUNCTION(Matrices, 2, "matrices, elements"),
    {0, 0, 0, 0, 0},
};
