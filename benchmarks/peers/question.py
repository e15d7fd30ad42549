"""What a native peer is asked: the graph that EdgeFile.java wrote, and the sources to start from."""

import numpy


class Question:
    def __init__(self, name, path, sample_size):
        self.name = name
        with open(path, "rb") as file:
            self.vertices, self.left, directed, count = numpy.fromfile(file, ">i4", 4).tolist()
            self.edges = numpy.fromfile(file, ">i4", 2 * count).astype(numpy.int32).reshape(-1, 2)
            weights = numpy.fromfile(file, ">f8").astype(numpy.float64)
        self.directed = bool(directed)
        self.weights = weights if len(weights) else numpy.ones(count)
        # The same vertices as Question.sources in Java.
        self.sources = list(range(0, self.vertices, max(1, self.vertices // sample_size)))

    def matrix(self):
        """Returns scipy's matrix: of left against right, if the graph is bipartite."""
        import scipy.sparse

        ends = (self.edges[:, 0], self.edges[:, 1] - self.left)
        shape = (self.left or self.vertices, self.vertices - self.left)
        return scipy.sparse.csr_matrix((self.weights, ends), shape=shape)

    def igraph(self):
        import igraph

        return igraph.Graph(self.vertices, self.edges.tolist(), directed=self.directed)


def fingerprint(scores):
    """The same weighted sum as Answers.fingerprint."""
    return sum(score * (1 + v % 7) for v, score in enumerate(scores))
