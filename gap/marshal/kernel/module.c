/* The entry point of the kernel extension. Each table of functions has a file of its own. */
#include "call.h"
#include "handle.h"

extern StructGVarFunc settings_functions[];
extern StructGVarFunc group_functions[];
extern StructGVarFunc structure_functions[];
extern StructGVarFunc hom_functions[];
extern StructGVarFunc pair_functions[];
extern StructGVarFunc dynamics_functions[];
extern StructGVarFunc space_functions[];
extern StructGVarFunc pcp_functions[];
extern StructGVarFunc matrix_functions[];
extern StructGVarFunc word_functions[];
extern StructGVarFunc subgroup_functions[];
extern StructGVarFunc spectrum_functions[];

static StructGVarFunc *const tables[] = {
    settings_functions,
    group_functions,
    structure_functions,
    hom_functions,
    pair_functions,
    dynamics_functions,
    space_functions,
    pcp_functions,
    matrix_functions,
    word_functions,
    subgroup_functions,
    spectrum_functions,
};

/* Runs on loading the package, and again on restoring a workspace. */
static Int init_kernel(StructInitInfo *module)
{
    (void)module;
    for (size_t k = 0; k < sizeof tables / sizeof *tables; k++)
        InitHdlrFuncsFromTable(tables[k]);
    init_handles();
    init_calls();
    return 0;
}

static Int init_library(StructInitInfo *module)
{
    (void)module;
    for (size_t k = 0; k < sizeof tables / sizeof *tables; k++)
        InitGVarFuncsFromTable(tables[k]);
    return 0;
}

__attribute__((visibility("default"))) StructInitInfo *Init__Dynamic(void);

StructInitInfo *Init__Dynamic(void)
{
    static StructInitInfo module = {
        .type = MODULE_DYNAMIC,
        .name = "twistconj",
        .initKernel = init_kernel,
        .initLibrary = init_library,
    };
    return &module;
}
