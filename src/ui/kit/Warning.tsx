import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { MathText } from "./text/MathText.tsx";

export function Warning({ text }: { text: string }): ReactNode {
  return (
    <p className="notice warning" role="status">
      <TriangleAlert aria-hidden />
      <span>
        <MathText text={text} />
      </span>
    </p>
  );
}
