export declare const testEnvironment: string;
export declare const setupFilesAfterEnv: string[];
export declare const runtime: string;
