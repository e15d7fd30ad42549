"""Times one native peer on one graph: peers.py PEER TASK FILE SECONDS.

Prints "milliseconds answer", or says what to install and exits with 3.
FILE holds big-endian 32-bit numbers: vertices, left vertices (0 unless bipartite),
1 if directed, and then the two ends of each edge. Building the peer's graph is not timed.
"""

import ctypes
import ctypes.util
import sys
import time

ABSENT = 3
PACKAGES = {
    "igraph": "python3-igraph python3-numpy",
    "scipy": "python3-scipy",
    "BTF": "libbtf1 python3-scipy",
}


class Input:
    def __init__(self, path):
        import numpy

        numbers = numpy.fromfile(path, dtype=">i4").astype(numpy.int32)
        self.vertices, self.left, self.directed = (int(n) for n in numbers[:3])
        self.edges = numbers[3:].reshape(-1, 2)

    def matrix(self):
        import numpy
        import scipy.sparse

        ends = (self.edges[:, 0], self.edges[:, 1] - self.left)
        shape = (self.left or self.vertices, self.vertices - self.left)
        return scipy.sparse.csr_matrix((numpy.ones(len(self.edges)), ends), shape=shape)


def fingerprint(scores):
    """The same weighted sum as Answers.fingerprint."""
    return sum(score * (1 + v % 7) for v, score in enumerate(scores))


def igraph_job(task, data):
    import igraph

    graph = igraph.Graph(data.vertices, data.edges.tolist(), directed=bool(data.directed))
    if task == "MATCHING":
        sides = [v >= data.left for v in range(data.vertices)]
        # The plain C call: the documented method goes on to check its result in Python.
        match = igraph.GraphBase._maximum_bipartite_matching
        return lambda: match(graph, sides), lambda mates: sum(m >= 0 for m in mates) // 2
    if task == "BETWEENNESS":
        return graph.betweenness, fingerprint
    ways = 1 if data.directed else 2
    return graph.path_length_hist, lambda h: ways * sum(int(d) * n for d, _, n in h.bins())


def scipy_job(task, data):
    import numpy
    from scipy.sparse import csgraph

    matrix = data.matrix()
    if task == "MATCHING":
        return lambda: csgraph.maximum_bipartite_matching(matrix), lambda m: (m >= 0).sum()
    return (
        lambda: csgraph.shortest_path(matrix, "D", bool(data.directed), unweighted=True),
        lambda distances: distances[numpy.isfinite(distances)].sum(),
    )


def btf_job(_task, data):
    import numpy

    library = ctypes.util.find_library("btf")
    if library is None:
        raise ImportError("libbtf")
    maxtrans = ctypes.CDLL(library).btf_maxtrans
    matrix = data.matrix()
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


def main(peer, task, path, seconds):
    try:
        prepare = {"igraph": igraph_job, "scipy": scipy_job, "BTF": btf_job}[peer]
        job, to_answer = prepare(task, Input(path))
    except ImportError:
        print(f"{peer} is skipped; to add it: apt-get install {PACKAGES[peer]}", file=sys.stderr)
        sys.exit(ABSENT)
    best = float("inf")
    deadline = time.perf_counter() + float(seconds)
    while time.perf_counter() < deadline:
        start = time.perf_counter()
        result = job()
        best = min(best, time.perf_counter() - start)
    print(1000 * best, float(to_answer(result)))


if __name__ == "__main__":
    main(*sys.argv[1:])
