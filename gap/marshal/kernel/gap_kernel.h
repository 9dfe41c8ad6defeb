/* The part of GAP's kernel that the extension uses.
 *
 * Some distributions of GAP ship no headers. For them, this file declares the few exported
 * functions and tables that are needed, none of which exposes the layout of a GAP object. */
#ifndef TWISTCONJ_GAP_KERNEL_H
#define TWISTCONJ_GAP_KERNEL_H

#include <stdint.h>

#ifdef TWISTCONJ_HAVE_GAP_HEADERS

/* GAP's headers are not clean under -Wextra. */
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wsign-compare"
#pragma GCC diagnostic ignored "-Wpedantic"
#include "gap_all.h"
#include "libgap-api.h"
#pragma GCC diagnostic pop

#else

typedef intptr_t Int;
typedef uintptr_t UInt;
typedef Int BOOL;
typedef UInt **Obj;
typedef Obj (*ObjFunc)(void);

enum { MODULE_DYNAMIC = (GAP_KERNEL_MAJOR_VERSION * 1000 + GAP_KERNEL_MINOR_VERSION) * 10 + 2 };

typedef struct init_info StructInitInfo;
struct init_info {
    UInt type;
    const char *name;
    const char *revision_c, *revision_h;
    UInt version;
    Int crc;
    Int (*initKernel)(StructInitInfo *);
    Int (*initLibrary)(StructInitInfo *);
    void *unused[16];
};

typedef struct {
    const char *name;
    Int nargs;
    const char *args;
    ObjFunc handler;
    const char *cookie;
} StructGVarFunc;

void InitHdlrFuncsFromTable(const StructGVarFunc *table);
void InitGVarFuncsFromTable(const StructGVarFunc *table);

Int RegisterPackageTNUM(const char *name, Obj (*type)(Obj));
void InitMarkFuncBags(UInt tnum, void (*mark)(void));
void MarkNoSubBags(void);
void InitFreeFuncBag(UInt tnum, void (*release)(Obj));
extern BOOL (*IsMutableObjFuncs[])(Obj);
/* Only GAP's own collector has workspaces. */
#if !defined(USE_JULIA_GC) && !defined(USE_BOEHM_GC)
#define GAP_ENABLE_SAVELOAD
extern void (*SaveObjFuncs[])(Obj);
extern void (*LoadObjFuncs[])(Obj);
#endif
Obj NewBag(UInt tnum, UInt size);
UInt CollectBags(UInt size, UInt full);
UInt TNUM_OBJ(Obj object);
Obj *ADDR_OBJ(Obj object);

UInt GVarName(const char *name);
Obj ValGVar(UInt variable);
UInt RNamName(const char *name);
BOOL IsbPRec(Obj record, UInt name);
Obj ElmPRec(Obj record, UInt name);
void AssPRec(Obj record, UInt name, Obj value);
void MakeImmutable(Obj object);
UInt SyIsIntr(void);
BOOL IsUsingLibGap(void);
void GAP_THROW(void) __attribute__((noreturn));
void ErrorMayQuit(const char *format, Int first, Int second) __attribute__((noreturn));

extern Obj True, False, Fail;
Obj GAP_ValueGlobalVariable(const char *name);
Obj GAP_CallFunc0Args(Obj function);
Obj GAP_CallFunc1Args(Obj function, Obj first);
Obj GAP_CallFunc2Args(Obj function, Obj first, Obj second);
Obj GAP_CallFunc3Args(Obj function, Obj first, Obj second, Obj third);
int GAP_IsSmallInt(Obj object);
int GAP_IsLargeInt(Obj object);
Int GAP_ValueInt(Obj integer);
Int GAP_SizeInt(Obj integer);
const UInt *GAP_AddrInt(Obj integer);
Obj GAP_NewObjIntFromInt(Int value);
Obj GAP_MakeObjInt(const UInt *limbs, Int size);
int GAP_IsList(Obj object);
UInt GAP_LenList(Obj list);
Obj GAP_ElmList(Obj list, UInt position);
void GAP_AssList(Obj list, UInt position, Obj value);
Obj GAP_NewPlist(Int capacity);
int GAP_IsRecord(Obj object);
Obj GAP_NewPrecord(Int capacity);
Obj GAP_ElmRecord(Obj record, Obj name);
Obj GAP_MakeString(const char *text);
Obj GAP_MakeImmString(const char *text);

#endif

#if UINTPTR_MAX != UINT64_MAX
#error "TwistConj needs a 64-bit GAP"
#endif

#endif
