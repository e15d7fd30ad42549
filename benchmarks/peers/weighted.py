"""The sum of the distances from the sources, and betweenness, by weight."""

import multiprocessing

import numpy
from question import fingerprint

THREADS = 2


def finite_sum(distances):
    distances = numpy.asarray(distances)
    return distances[distances < 1e300].sum()


def weighted_igraph(question):
    graph = question.igraph()
    graph.es["weight"] = question.weights.tolist()
    return graph


def graph_tool_graph(question, threads=THREADS):
    import graph_tool

    graph_tool.openmp_set_num_threads(threads)
    graph = graph_tool.Graph(directed=question.directed)
    graph.add_vertex(question.vertices)
    graph.add_edge_list(question.edges)
    return graph, graph.new_edge_property("double", question.weights)


def values(property_map):
    """The map's own array dies with the map."""
    return numpy.array(property_map.a)


def sum_from_closeness(scores):
    scores = numpy.asarray(scores)
    return (1 / scores[scores > 0]).sum()


def igraph_distances(question):
    """Its closeness keeps sums, and is quicker than its matrix, but takes no weight of 0."""
    graph = weighted_igraph(question)
    if question.weights.min() == 0:
        return lambda: graph.distances(question.sources, weights="weight"), finite_sum
    return (
        lambda: graph.closeness(question.sources, "out", weights="weight", normalized=False),
        sum_from_closeness,
    )


def scipy_distances(question):
    from scipy.sparse import csgraph

    matrix = question.matrix()
    return lambda: csgraph.dijkstra(matrix, question.directed, question.sources), finite_sum


def graph_tool_distances(question):
    """Its closeness runs on all threads but takes no sample; for one, processes share the sources."""
    from graph_tool import centrality, topology

    if len(question.sources) == question.vertices:
        graph, weights = graph_tool_graph(question)
        return lambda: values(centrality.closeness(graph, weights, norm=False)), sum_from_closeness

    # OpenMP's threads do not survive a fork.
    graph, weights = graph_tool_graph(question, threads=1)
    sums = multiprocessing.Array("d", THREADS)

    def search(share):
        sums[share] = sum(
            finite_sum(values(topology.shortest_distance(graph, source, weights=weights)))
            for source in question.sources[share::THREADS]
        )

    def job():
        processes = [multiprocessing.Process(target=search, args=(i,)) for i in range(THREADS)]
        for process in processes:
            process.start()
        for process in processes:
            process.join()
            assert process.exitcode == 0, process.exitcode
        return sums

    return job, sum


def igraph_betweenness(question):
    graph = weighted_igraph(question)
    return lambda: graph.betweenness(weights="weight"), fingerprint


def graph_tool_betweenness(question):
    from graph_tool import centrality

    graph, weights = graph_tool_graph(question)
    return lambda: values(centrality.betweenness(graph, weight=weights, norm=False)[0]), fingerprint
