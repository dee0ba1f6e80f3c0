export const targetNames = ['velocity', 'hubl', 'liquid'] as const

export type TargetName = (typeof targetNames)[number]
