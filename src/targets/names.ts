export const targetNames = ['velocity', 'hubl', 'liquid', 'javascript'] as const

export type TargetName = (typeof targetNames)[number]
