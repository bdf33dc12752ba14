export declare const testEnvironment: string;
export declare const setupFilesAfterEnv: string[];
