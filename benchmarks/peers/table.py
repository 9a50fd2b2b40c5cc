"""The peers of a table search."""
from itertools import combinations

from ksg import scipy_ksg


def sklearn_target(table, target, k):
    from inspect import signature

    from sklearn.feature_selection import mutual_info_regression

    # From version 1.5 on it can use all cores.
    cores = {"n_jobs": -1} if "n_jobs" in signature(mutual_info_regression).parameters else {}
    return mutual_info_regression(table, target[:, 0], n_neighbors=k, random_state=0, **cores)


def scipy_all_pairs(table, k):
    return [scipy_ksg(x, y, k) for x, y in combinations(table.T.copy(), 2)]
