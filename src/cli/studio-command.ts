import type { Command } from 'commander';

export function addStudioCommand(program: Command): void {
  void program;
}
