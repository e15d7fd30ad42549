"""The least total cost with every left vertex matched."""

import numpy


def scipy_dense(question):
    from scipy.optimize import linear_sum_assignment

    table = numpy.full((question.left, question.vertices - question.left), numpy.inf)
    table[question.edges[:, 0], question.edges[:, 1] - question.left] = question.weights
    return lambda: linear_sum_assignment(table), lambda pairs: table[pairs].sum()


def scipy_sparse(question):
    from scipy.sparse.csgraph import min_weight_full_bipartite_matching

    matrix = question.matrix()
    return lambda: min_weight_full_bipartite_matching(matrix), lambda pairs: matrix[pairs].sum()
