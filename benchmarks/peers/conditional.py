"""The speed peer for conditional mutual information. Nats."""
import numpy as np
from scipy.spatial import cKDTree
from scipy.special import digamma as psi


def scipy_conditional(x, y, z, k=4):
    """Frenzel and Pompe's formula on SciPy's k-d tree: all cores, queries in tree order, and a sorted search for one column."""
    joint = np.hstack([x, y, z])
    tree = cKDTree(joint, balanced_tree=False, compact_nodes=False)
    radius = np.empty(len(joint))
    radius[tree.indices] = tree.query(joint[tree.indices], k=[k + 1], p=np.inf, workers=-1)[0][:, 0] * (1 - 1e-9)

    def mean_psi(*parts):
        space = np.hstack(parts)
        if space.shape[1] == 1:
            order = np.argsort(space[:, 0])
            line = space[order, 0]
            return psi(line.searchsorted(line + radius[order], "right") - line.searchsorted(line - radius[order])).mean()
        marginal = cKDTree(space, balanced_tree=False)
        order = marginal.indices
        return psi(marginal.query_ball_point(space[order], radius[order], p=np.inf, workers=-1, return_length=True)).mean()

    return psi(k) + mean_psi(z) - mean_psi(x, z) - mean_psi(y, z)
