namespace InfoEstimation.Uncertainty;

/// <summary>How the spread of the parts' estimates becomes the error of the whole.</summary>
public enum ErrorMethod
{
    /// <summary>Holmes and Nemenman's formula, corrected for the growth of N times the variance with N.</summary>
    Calibrated,

    /// <summary>Holmes and Nemenman's formula as published. It runs low.</summary>
    Published,
}
