/** Takes the frames of a film from one canvas. */
export interface Recorder {
  /** `isRepeat` says that the canvas has not changed. */
  add(isRepeat: boolean): Promise<void>;
  finish(): Promise<Blob>;
  cancel(): Promise<void>;
}
