/** Starts and stops playing as the experiment's view says, whatever the model's clock. */
import type { Model } from "../../models/model.ts";
import { modelOf } from "../../models/registry.ts";
import { fractionPlayer } from "./fraction-time.ts";
import { framesPlayer } from "./frames-player.ts";
import { currentExperiment, setView, useLab, type LabState } from "./lab.ts";
import { livePlayer } from "./live-player.ts";
import { usePlayhead, type Player } from "./playhead.ts";
import { useResults } from "./results.ts";

/** After a hitch, or a spell in a hidden tab, time goes on from where it was. */
const LONGEST_STEP_MS = 250;

let playing: { opened: number; player: Player; request: number } | undefined;

function playerOf(model: Model): Player | undefined {
  if (model.clock.kind === "fraction") return fractionPlayer(model.clock, model);
  if (model.clock.kind !== "frames") return undefined;
  return model.clock.live ? livePlayer(model.clock.live) : framesPlayer();
}

/** Stops at the picture that is on the stage. */
export function pause(): void {
  playing?.player.keep();
  if (currentExperiment().view?.playing) setView({ playing: undefined });
}

export function togglePlay(): void {
  if (currentExperiment().view?.playing) pause();
  else setView({ playing: true });
}

function play(player: Player, opened: number): void {
  const current = (playing = { opened, player, request: requestAnimationFrame(tick) });
  let last: number | undefined;
  function tick(now: number): void {
    current.request = requestAnimationFrame(tick);
    // It waits for the first picture, so that the start is not missed.
    if (last !== undefined && useResults.getState().frame) {
      const speed = currentExperiment().view?.speed ?? 1;
      player.advance((Math.min(now - last, LONGEST_STEP_MS) * speed) / 1000);
    }
    last = now;
  }
}

function stop(): void {
  if (!playing) return;
  cancelAnimationFrame(playing.request);
  playing = undefined;
  usePlayhead.setState({}, true);
}

function follow({ experiment, badLink, opened }: LabState): void {
  const shouldPlay = experiment?.view?.playing && badLink === undefined;
  if (!shouldPlay || playing?.opened !== opened) stop();
  const player = shouldPlay && !playing && playerOf(modelOf(experiment));
  if (player) play(player, opened);
}

export function startPlayback(): () => void {
  const unsubscribe = useLab.subscribe(follow);
  return () => {
    unsubscribe();
    stop();
  };
}
