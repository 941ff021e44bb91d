import { NOTES_A_SECOND, type Tune } from './tune';

/** Each line has its own timbre. */
const WAVES: OscillatorType[] = ['triangle', 'sine', 'square'];
const LOUDNESS = { triangle: 0.2, sine: 0.2, square: 0.05 } as Record<OscillatorType, number>;
/** Seconds: before the first note, and for a sound to swell or fade without a click. */
const [LEAD, EDGE] = [0.05, 0.008];
/** The share of its time for which a note sounds. */
const HELD = 0.7;

export interface Playing {
  /** How much has been heard, from 0 to 1 and beyond. */
  share: () => number;
  stop: () => void;
}

/** Starts a tune. Browsers allow it only in answer to a click or a key. */
export function play({ voices, hasNotes, seconds }: Tune): Playing {
  const audio = new AudioContext();
  const start = audio.currentTime + LEAD;
  voices.forEach((pitches, voice) => {
    const type = WAVES[voice];
    const source = new OscillatorNode(audio, { type });
    const volume = new GainNode(audio, { gain: 0 });
    const beat = seconds / pitches.length;
    pitches.forEach((pitch, i) => {
      const at = start + i * beat;
      if (pitch) source.frequency.setValueAtTime(pitch, at);
      volume.gain.setTargetAtTime(pitch ? LOUDNESS[type] / voices.length ** 0.5 : 0, at, EDGE);
      if (hasNotes) volume.gain.setTargetAtTime(0, at + HELD * beat, EDGE);
    });
    volume.gain.setTargetAtTime(0, start + seconds, EDGE);
    source.connect(volume).connect(audio.destination);
    source.start(start);
    source.stop(start + seconds + 10 * EDGE);
  });
  // With no speakers, a context's own clock may never start.
  const began = performance.now();
  return {
    share: () => Math.max(0, (performance.now() - began) / 1000 - LEAD) / seconds,
    stop: () => void (audio.state !== 'closed' && audio.close()),
  };
}

/** Plays notes until it is stopped, asking for each pitch just before it is due. NaN is silence. */
export function playOn(pitchAt: (note: number) => number): Playing['stop'] {
  const audio = new AudioContext();
  const source = new OscillatorNode(audio, { type: WAVES[0] });
  const volume = new GainNode(audio, { gain: 0 });
  source.connect(volume).connect(audio.destination);
  source.start();
  const beat = 1 / NOTES_A_SECOND;
  let [note, at] = [0, 0];
  const timer = setInterval(() => {
    if (at > audio.currentTime + beat) return;
    at = Math.max(at, audio.currentTime + LEAD);
    const pitch = pitchAt(note++);
    if (pitch) {
      source.frequency.setValueAtTime(pitch, at);
      volume.gain.setTargetAtTime(LOUDNESS[WAVES[0]], at, EDGE);
      volume.gain.setTargetAtTime(0, at + HELD * beat, EDGE);
    }
    at += beat;
  }, 250 * beat);
  return () => {
    clearInterval(timer);
    void audio.close();
  };
}
