"""The KSG speed peers. Nats."""
import numpy as np
from scipy.spatial import cKDTree
from scipy.special import digamma as psi


def columns(a):
    a = np.asarray(a, float)
    return a[:, None] if a.ndim == 1 else a


def scipy_ksg(x, y, k=4):
    """The speed peer: algorithm 1 on SciPy's k-d tree, all cores, queries in tree order, sorted 1-D counts."""
    x, y = columns(x), columns(y)
    z = np.hstack([x, y])
    tree = cKDTree(z, balanced_tree=False, compact_nodes=False)
    eps = np.empty(len(z))
    eps[tree.indices] = tree.query(z[tree.indices], k=[k + 1], p=np.inf, workers=-1)[0][:, 0]
    eps *= 1 - 1e-9

    def count(a):
        if a.shape[1] == 1:
            order = np.argsort(a[:, 0])
            v, r = a[order, 0], eps[order]
            return np.searchsorted(v, v + r, "right") - np.searchsorted(v, v - r, "left")
        t = cKDTree(a, balanced_tree=False)
        return t.query_ball_point(a[t.indices], eps[t.indices], p=np.inf, workers=-1, return_length=True)

    return psi(k) + psi(len(z)) - psi(count(x)).mean() - psi(count(y)).mean()


def sklearn_ksg(x, y, k=4):
    """scikit-learn takes one column on each side only."""
    from sklearn.feature_selection import mutual_info_regression

    return mutual_info_regression(columns(x), columns(y)[:, 0], n_neighbors=k, random_state=0)[0]
