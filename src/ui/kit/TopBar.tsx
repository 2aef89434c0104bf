import { Moon, Sun } from "lucide-react";
import type { ReactNode } from "react";
import { toggleTheme, useTheme } from "./theme/theme.ts";
import { IconButton } from "./IconButton.tsx";

export function TopBar({
  children,
  actions,
}: {
  children?: ReactNode;
  actions?: ReactNode;
}): ReactNode {
  const isDark = useTheme() === "dark";
  return (
    <header className="top-bar">
      <a className="brand" href="#/">
        <img src="icon.svg" alt="" width={24} height={24} />
        <span>Fractoscope</span>
      </a>
      {children}
      <div className="actions">
        <IconButton
          label={isDark ? "Use the light theme" : "Use the dark theme"}
          icon={isDark ? Sun : Moon}
          onClick={toggleTheme}
        />
        {actions}
      </div>
    </header>
  );
}
