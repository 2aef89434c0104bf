import { Minus, Plus, RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../kit/IconButton.tsx";

interface Props {
  onZoom(factor: number): void;
  /** Left out while there is nothing to reset. */
  onReset?: () => void;
  /** Other tools of the figure, put first. */
  children?: ReactNode;
}

export function ZoomButtons({ onZoom, onReset, children }: Props): ReactNode {
  return (
    <div className="figure-tools">
      {children}
      <IconButton label="Zoom in" icon={Plus} data-repeats onClick={() => onZoom(2)} />
      <IconButton label="Zoom out" icon={Minus} data-repeats onClick={() => onZoom(1 / 2)} />
      <IconButton label="Reset the view" icon={RotateCcw} disabled={!onReset} onClick={onReset} />
    </div>
  );
}
