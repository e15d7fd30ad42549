"""The sum of all distances, and betweenness."""

import numpy
from question import fingerprint


def igraph_distances(question):
    ways = 1 if question.directed else 2
    return (
        question.igraph().path_length_hist,
        lambda histogram: ways * sum(int(d) * n for d, _, n in histogram.bins()),
    )


def scipy_distances(question):
    from scipy.sparse import csgraph

    matrix = question.matrix()
    return (
        lambda: csgraph.shortest_path(matrix, "D", question.directed, unweighted=True),
        lambda distances: distances[numpy.isfinite(distances)].sum(),
    )


def igraph_betweenness(question):
    return question.igraph().betweenness, fingerprint
