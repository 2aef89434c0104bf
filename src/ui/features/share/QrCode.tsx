import { X } from "lucide-react";
import { useEffect, useMemo, useRef, useState, type ReactNode } from "react";
import { encode } from "uqr";
import { IconButton } from "../../kit/IconButton.tsx";

function Modules({ link }: { link: string }): ReactNode {
  const { size, path } = useMemo(() => {
    const code = encode(link, { ecc: "L", border: 4 });
    const squares = code.data.flatMap((row, y) =>
      row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")),
    );
    return { size: code.size, path: squares.join("") };
  }, [link]);
  // Black on white in every theme, since not every camera reads a negative.
  return (
    <svg
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="QR code of the link"
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
}

function FullScreen({ link, onClose }: { link: string; onClose: () => void }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      className="qr-screen"
      aria-label="QR code"
      onClick={() => dialog.current?.close()}
      onClose={(event) => {
        event.stopPropagation();
        onClose();
      }}
    >
      <Modules link={link} />
      <IconButton label="Close the QR code" icon={X} />
    </dialog>
  );
}

export default function QrCode({ link }: { link: string }): ReactNode {
  const [isLarge, setIsLarge] = useState(false);
  return (
    <>
      <button className="qr" onClick={() => setIsLarge(true)}>
        <Modules link={link} />
        Fill the screen
      </button>
      {isLarge && <FullScreen link={link} onClose={() => setIsLarge(false)} />}
    </>
  );
}
