"""The kernel density estimates that Get-BlmlDensity is timed against."""
import numpy as np
from scipy.stats import gaussian_kde
from statsmodels.nonparametric.kde import KDEUnivariate


def scipy_kde(rows, grid_size):
    values = rows[:, 0]
    return gaussian_kde(values)(np.linspace(values.min(), values.max(), grid_size))


def statsmodels_fft(rows, grid_size, bandwidth):
    return KDEUnivariate(rows[:, 0]).fit(bw=bandwidth, fft=True, gridsize=grid_size).density
