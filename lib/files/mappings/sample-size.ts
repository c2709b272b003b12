/** How much of a sample is looked at. The browser sends no more, however large the file is. */
export const SAMPLE_BYTES = 256 * 1024;
