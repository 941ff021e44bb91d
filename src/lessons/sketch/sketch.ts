/** How many heights a sketch has, evenly spaced from one end of its axis to the other. */
export const SKETCH_POINTS = 41;

/** The heights, as whole per cents of the vertical axis. It is stored with the student's progress. */
export type Sketch = readonly number[];
