import { create } from "zustand";

/** Whether the lab shows the editor of lessons. */
export const useIsWriting = create<boolean>(() => false);
