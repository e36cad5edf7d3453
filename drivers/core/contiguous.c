// SPDX-License-Identifier: GPL-2.0-only
/* The GEM DMA helpers' buffers, with mappings that outlast the card. */

#include <linux/dma-mapping.h>
#include <linux/mm.h>

#include <drm/drm_device.h>
#include <drm/drm_gem.h>
#include <drm/drm_gem_dma_helper.h>

#include "contiguous.h"

/* An unplug empties all mappings. The memory stays, and a SIGBUS would kill the compositor. */
static vm_fault_t contiguous_fault(struct vm_fault *vmf)
{
	struct vm_area_struct *vma = vmf->vma;
	struct drm_gem_dma_object *buffer = to_drm_gem_dma_obj(vma->vm_private_data);

	if (!(vma->vm_flags & VM_MAYSHARE) || vmf->pgoff >= buffer->base.size >> PAGE_SHIFT)
		return VM_FAULT_SIGBUS;

	/* The controllers see memory at the CPU's addresses. */
	return vmf_insert_pfn(vma, vmf->address, PHYS_PFN(buffer->dma_addr) + vmf->pgoff);
}

static const struct vm_operations_struct contiguous_vm_ops = {
	.fault = contiguous_fault,
	.open = drm_gem_vm_open,
	.close = drm_gem_vm_close,
};

/* Not the helpers', which on failure drops a reference that its caller drops too. */
static int contiguous_mmap(struct drm_gem_object *gem, struct vm_area_struct *vma)
{
	struct drm_gem_dma_object *buffer = to_drm_gem_dma_obj(gem);

	vma->vm_pgoff -= drm_vma_node_start(&gem->vma_node);
	vm_flags_mod(vma, VM_DONTEXPAND | VM_DONTDUMP, VM_PFNMAP);

	return dma_mmap_wc(gem->dev->dev, vma, buffer->vaddr, buffer->dma_addr, gem->size);
}

static const struct drm_gem_object_funcs contiguous_funcs = {
	.free = drm_gem_dma_object_free,
	.print_info = drm_gem_dma_object_print_info,
	.get_sg_table = drm_gem_dma_object_get_sg_table,
	.vmap = drm_gem_dma_object_vmap,
	.mmap = contiguous_mmap,
	.vm_ops = &contiguous_vm_ops,
};

struct drm_gem_object *rkdrm_contiguous_alloc(struct drm_device *drm, size_t size)
{
	struct drm_gem_dma_object *buffer = kzalloc(sizeof(*buffer), GFP_KERNEL);

	if (!buffer)
		return ERR_PTR(-ENOMEM);

	buffer->base.funcs = &contiguous_funcs;
	return &buffer->base;
}
