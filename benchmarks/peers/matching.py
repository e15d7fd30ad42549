"""The size of a maximum bipartite matching."""

import ctypes
import ctypes.util

import numpy


def igraph_size(question):
    import igraph

    graph = question.igraph()
    sides = [v >= question.left for v in range(question.vertices)]
    # The plain C call: the documented method goes on to check its result in Python.
    match = igraph.GraphBase._maximum_bipartite_matching
    return lambda: match(graph, sides), lambda mates: sum(m >= 0 for m in mates) // 2


def scipy_size(question):
    from scipy.sparse import csgraph

    matrix = question.matrix()
    return lambda: csgraph.maximum_bipartite_matching(matrix), lambda mates: (mates >= 0).sum()


def btf_size(question):
    library = ctypes.util.find_library("btf")
    if library is None:
        raise ImportError("No library named 'btf'")
    maxtrans = ctypes.CDLL(library).btf_maxtrans
    matrix = question.matrix()
    rows, columns = matrix.shape
    mates = numpy.empty(columns, numpy.int32)
    scratch = numpy.empty(5 * rows, numpy.int32)
    work = ctypes.c_double()

    def match():
        # BTF reads columns, so it gets the transpose and searches from the left, as the others do.
        starts, heads, out, space = (
            ctypes.c_void_p(a.ctypes.data) for a in (matrix.indptr, matrix.indices, mates, scratch)
        )
        no_limit = ctypes.c_double(0)
        return maxtrans(columns, rows, starts, heads, no_limit, ctypes.byref(work), out, space)

    return match, int
