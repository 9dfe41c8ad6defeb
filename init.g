if not LoadKernelExtension("twistconj") then
  ErrorNoReturn("TwistConj is not built: run ./configure GAPROOT && make");
fi;

ReadPackage("TwistConj", "gap/declarations.gd");
