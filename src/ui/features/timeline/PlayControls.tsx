import { Infinity as Endless, Pause, Play } from "lucide-react";
import type { ReactNode } from "react";
import type { FramesClock } from "../../../contract/model.ts";
import { IconButton } from "../../kit/IconButton.tsx";
import { useShortcuts } from "../../kit/use-shortcuts.ts";
import { toggleKeepGoing } from "../../runs/frames-player.ts";
import { togglePlay } from "../../runs/playback.ts";
import { setView, useView } from "../../state/lab.ts";

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4];

export function PlayButton(): ReactNode {
  const isPlaying = useView("playing");
  useShortcuts({ " ": togglePlay });
  return (
    <IconButton
      className="primary play"
      label={isPlaying ? "Pause" : "Play"}
      icon={isPlaying ? Pause : Play}
      onClick={togglePlay}
    />
  );
}

export function KeepGoing({ clock }: { clock: FramesClock }): ReactNode {
  const isOn = useView("keepGoing") !== undefined;
  const toggle = (): void => toggleKeepGoing(clock);
  useShortcuts({ k: toggle, K: toggle });
  return (
    <button
      className={isOn ? "button primary" : "button"}
      aria-pressed={isOn}
      title="Go on past the final time (K)"
      onClick={toggle}
    >
      <Endless aria-hidden />
      <span className="wide-only">Keep going</span>
    </button>
  );
}

export function SpeedMenu(): ReactNode {
  const speed = useView("speed") ?? 1;
  return (
    <select
      className="speed"
      aria-label="Playing speed"
      title="Playing speed"
      value={speed}
      onChange={({ target }) => setView({ speed: Number(target.value) })}
    >
      {[...new Set([...SPEEDS, speed])]
        .sort((a, b) => a - b)
        .map((option) => (
          <option key={option} value={option}>
            {option}×
          </option>
        ))}
    </select>
  );
}
