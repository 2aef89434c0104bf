/** Starts and stops playing as the experiment's view says, whatever the model's clock. */
import { clockOf, type Clock, type Model } from "../../contract/model.ts";
import { modelOf } from "../../models/registry.ts";
import { currentExperiment, setView, useLab, type LabState } from "../state/lab.ts";
import { usePlayhead, type Player } from "../state/playhead.ts";
import { fractionPlayer } from "./fraction-player.ts";
import { framesPlayer } from "./frames-player.ts";
import { useResults } from "./results.ts";

/** After a hitch, or a spell in a hidden tab, time goes on from where it was. */
const LONGEST_STEP_MS = 250;

let playing: { opened: number; clock: Clock; player: Player; request: number } | undefined;

function playerOf(model: Model, clock: Clock): Player | undefined {
  if (clock.kind === "fraction") return fractionPlayer(clock, model);
  return clock.kind === "frames" ? framesPlayer(clock) : undefined;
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

function play(player: Player, opened: number, clock: Clock): void {
  const current = (playing = { opened, clock, player, request: requestAnimationFrame(tick) });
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
  if (!experiment?.view?.playing || badLink !== undefined) return stop();
  const model = modelOf(experiment);
  const clock = clockOf(model, experiment.params);
  if (playing?.opened !== opened || playing.clock !== clock) stop();
  const player = !playing && playerOf(model, clock);
  if (player) play(player, opened, clock);
}

export function startPlayback(): () => void {
  const unsubscribe = useLab.subscribe(follow);
  return () => {
    unsubscribe();
    stop();
  };
}
