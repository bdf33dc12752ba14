declare const preset: { testEnvironment: string; setupFilesAfterEnv: string[] };

export = preset;
